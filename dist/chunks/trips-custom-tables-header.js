import { quoted } from "./shared-errors.js";
import { sameName } from "./shared-text-fields.js";
import { SqlError } from "./trips-analysis-duckdb-sandbox.js";
import { SERVICES } from "./trips-lake-datasets-services.js";
// src/trips/custom-tables/header.ts
const NAMES = [
	"key",
	"services",
	"description",
	"dialect",
	"severity"
];
var Header = class {
	directives;
	/** The lines of the form `-- column NAME: TEXT`. `typed` is the column's name. */
	columnLines;
	constructor(sql) {
		const matching = (pattern) => sql.split("\n").flatMap((text, at) => {
			const [, typed, value = ""] = pattern.exec(text) ?? [];
			return typed ? {
				line: at + 1,
				typed: typed.toLowerCase(),
				value: value.trim()
			} : [];
		});
		this.directives = matching(/^\s*--\s*([a-z]+)\s*:(.*)/i);
		this.columnLines = matching(/^\s*--\s*column\s+["`]?(\w+)["`]?\s*:(.*)/i);
	}
	/** Several lines are joined. */
	get description() {
		return this.all("description").map(({ value }) => value).join(" ") || void 0;
	}
	/** The description of each column that has one. Several lines about one column are joined. */
	get columnDescriptions() {
		const texts = /* @__PURE__ */ new Map();
		for (const { typed, value } of this.columnLines) texts.set(typed, `${texts.get(typed) ?? ""} ${value}`.trim());
		return texts.size > 0 ? Object.fromEntries(texts) : void 0;
	}
	/** Warnings about the descriptions of columns that the query does not return. */
	unknownColumns(columns) {
		return this.columnLines.filter(({ typed }) => !Object.hasOwn(columns, typed)).map(({ line, typed }) => ({
			line,
			message: `the query returns no column ${typed}. Correct the name, or remove the line.`
		}));
	}
	get dialect() {
		return this.choice("dialect", {
			spark: "spark",
			sparksql: "spark",
			duckdb: "duckdb"
		}) ?? "spark";
	}
	get severity() {
		return this.choice("severity", {
			error: "error",
			warn: "warn",
			warning: "warn"
		}) ?? "error";
	}
	get keyLine() {
		return this.one("key")?.line ?? 1;
	}
	get key() {
		const key = this.items("key") ?? [];
		if (key.length === 0) throw new SqlError(this.keyLine, "it has no key. Start it with a line such as: -- key: service, year_month");
		const twice = key.find((name, at) => key.indexOf(name) < at);
		if (twice) throw new SqlError(this.keyLine, `the key repeats ${twice}. Name it once.`);
		return key;
	}
	get services() {
		const refuse = (fault) => new SqlError(this.one("services")?.line ?? 1, `${fault}. Give some of ${SERVICES.join(", ")}.`);
		const named = (this.items("services") ?? SERVICES).map((typed) => {
			const service = sameName(typed, SERVICES);
			if (!service) throw refuse(`${typed} is no service`);
			return service;
		});
		const [first, ...others] = SERVICES.filter((service) => named.includes(service));
		if (!first) throw refuse("it names no service");
		return [first, ...others];
	}
	/** Why the key does not fit a table that is computed a month at a time. It is undefined if it fits. */
	get monthlyKeyFault() {
		const { key } = this;
		if (!key.includes("year_month") && !key.includes("date")) return "the key has no month. Add year_month or date, as a table that reads trips is computed a month at a time.";
		if (this.services.length === 1 || key.includes("service")) return void 0;
		return "the key would repeat for each service. Add service to it, or a line such as: -- services: yellow";
	}
	/** Warnings about directives that are misspelled, or that mean nothing in this kind of file. */
	ignored(kind, usable) {
		return this.directives.flatMap(({ line, typed }) => {
			const name = nameOf(typed);
			if (name) return usable.includes(name) ? [] : {
				line,
				message: `"-- ${typed}:" has no effect in ${kind}. Remove it.`
			};
			const meant = usable.find((name) => editDistance(typed, name) <= (name.length > 3 ? 2 : 1));
			return meant ? {
				line,
				message: `"-- ${typed}:" is read as a plain comment. Did you mean "-- ${meant}:"?`
			} : [];
		});
	}
	all(name) {
		return this.directives.filter(({ typed }) => nameOf(typed) === name);
	}
	one(name) {
		const [first, again] = this.all(name);
		if (again) throw new SqlError(again.line, `"-- ${name}:" is given a second time. Keep one line.`);
		return first;
	}
	items(name) {
		const directive = this.one(name);
		return directive && (directive.value.toLowerCase().match(/[^\s,;"`()]+/g) ?? []);
	}
	choice(name, choices) {
		const directive = this.one(name);
		if (!directive) return void 0;
		const chosen = choices[sameName(directive.value, Object.keys(choices)) ?? ""];
		if (chosen) return chosen;
		const allowed = [...new Set(Object.values(choices))].join(" or ");
		throw new SqlError(directive.line, `the ${name} is ${quoted(directive.value)}. Give ${allowed}.`);
	}
};
/** The singular and the plural are both accepted. */
const nameOf = (typed) => NAMES.find((name) => name.replace(/s$/, "") === typed.replace(/s$/, ""));
/** The number of letters that must be added, removed or replaced to turn one word into the other. */
function editDistance(from, to) {
	let row = Array.from({ length: to.length + 1 }, (_, at) => at);
	for (const [i, letter] of [...from].entries()) {
		const next = [i + 1];
		for (const [j, other] of [...to].entries()) next.push(Math.min((row[j] ?? 0) + Number(letter !== other), (row[j + 1] ?? 0) + 1, (next[j] ?? 0) + 1));
		row = next;
	}
	return row.at(-1) ?? 0;
}
export { Header };
