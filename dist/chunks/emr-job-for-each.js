import { UsageError, quoted } from "./shared-errors.js";
import { tooMany } from "./emr-job-settings.js";
// src/emr/job/for-each.ts
const PLACEHOLDER = /\{([\w-]+)\}/g;
const placeholdersIn = (...texts) => texts.flatMap((text) => [...text.matchAll(PLACEHOLDER)].map(([, name = ""]) => name));
const placeholdersOf = ({ name, args = [], command = [], env = {} }) => placeholdersIn(name, ...args, ...command, ...Object.values(env));
/**
* Replaces each step with one copy for each combination of its variables' values. A step's variables are its own, and
* those in `shared` that it uses.
*/
function expandSteps(steps, shared = {}) {
	refuseUnused(shared, steps);
	const variables = steps.map((step) => {
		refuseUnused(step.forEach ?? {}, [step]);
		const used = placeholdersOf(step);
		return Object.entries({
			...shared,
			...step.forEach
		}).filter(([name]) => used.includes(name));
	});
	if (variables.every((own) => own.length === 0)) return steps;
	const total = variables.map((own) => own.reduce((count, [, values]) => count * values.length, 1)).reduce((sum, count) => sum + count);
	if (total > 256) throw tooMany(total);
	const copies = steps.flatMap((step, index) => combinations(variables[index] ?? []).map((binding) => ({
		from: step.name,
		binding,
		step: fillIn(step, binding)
	})));
	return copies.map(({ step, binding }) => {
		const needs = step.needs?.flatMap((need) => {
			const matching = copies.filter((other) => other.from === need && [...other.binding].every(([name, value]) => (binding.get(name) ?? value) === value));
			return matching.length > 0 ? matching.map((other) => other.step.name) : replaced(need, binding);
		});
		return {
			...step,
			needs
		};
	});
}
/** A variable that nothing uses is probably misspelled, and would run the same work many times. */
function refuseUnused(variables, steps) {
	const used = steps.flatMap(placeholdersOf);
	const unused = Object.keys(variables).find((name) => !used.includes(name));
	if (unused) throw new UsageError(`for-each has ${unused}, which nothing uses. Write {${unused}} in args, env or name.`);
}
function combinations(variables) {
	return variables.reduce((bindings, [name, values]) => bindings.flatMap((binding) => values.map((value) => new Map(binding).set(name, value))), [/* @__PURE__ */ new Map()]);
}
const replaced = (text, binding) => text.replace(PLACEHOLDER, (whole, name) => binding.get(name) ?? whole);
/** Values that the name has no placeholder for are added to the name, so that each copy has a different name. */
function fillIn({ forEach: _, ...step }, binding) {
	const fill = (text) => replaced(text, binding);
	const inName = placeholdersIn(step.name);
	const others = [...binding].flatMap(([name, value]) => inName.includes(name) ? [] : value);
	const name = fill(step.name) + (others.length > 0 ? ` (${others.join(", ")})` : "");
	if (!/^\P{Cc}{1,200}$/u.test(name)) throw new UsageError(`for-each makes the step name ${quoted(name)}. Keep it to 200 characters on one line.`);
	const env = Object.fromEntries(Object.entries(step.env ?? {}).map(([key, value]) => [key, fill(value)]));
	return {
		...step,
		name,
		env,
		args: step.args?.map(fill),
		command: step.command?.map(fill)
	};
}
export { expandSteps };
