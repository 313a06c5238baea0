import { estimate, lookUp } from "./trips-models-registry.js";
// src/trips/models/model.ts
const WEEKDAYS = [
	"Monday",
	"Tuesday",
	"Wednesday",
	"Thursday",
	"Friday",
	"Saturday",
	"Sunday"
];
/** Predicts the total in dollars. Meters record 0 when they have no distance, so 0 counts as unknown. */
function fareTotal(model, trip) {
	return Math.max(model.least, estimate(trip.distance ? model.metered : model.quote, trip));
}
/** Predicts the minutes from request to pickup. If the trip has no company, the prediction is for any company. */
function waitMinutes(model, trip) {
	const usual = estimate(model.estimate, trip);
	const minutes = ({ byCompany, otherwise }) => Math.max(0, Math.expm1(usual + (lookUp(byCompany, trip.company) ?? otherwise)));
	return {
		median: minutes(model.median),
		p90: minutes(model.p90)
	};
}
const companiesOf = (model) => Object.keys(model.median.byCompany);
export { WEEKDAYS, companiesOf, fareTotal, waitMinutes };
