// src/shared/text/numbers.ts
/** Formats a number with thousands separators. */
const count = (value) => value.toLocaleString("en-US");
const megabytes = (bytes) => `${(bytes / 1e6).toFixed(1)} MB`;
/** Formats a number with its noun, such as `1 month` or `2 months`. */
const counted = (value, noun) => `${count(value)} ${noun}${value === 1 ? "" : "s"}`;
/** Reads a typed number. It accepts a decimal comma, unless the comma could be a thousands separator, as in 1,500. */
function parseNumber(text) {
	const typed = text.trim();
	return /^[+-]?(\d+([.,]\d*)?|\.\d+)$/.test(typed) && !/^[+-]?[1-9]\d{0,2},\d{3}$/.test(typed) ? Number(typed.replace(",", ".")) : void 0;
}
export { count, counted, megabytes, parseNumber };
