// src/shared/text/markdown.ts
function render(part) {
	if (part && typeof part === "object") return part.markdown;
	return String(part ?? "").replace(/[\s\p{Cc}]+/gu, " ").replace(/[\\`*[\]|~$#]|(?<![a-z0-9])_|_(?![a-z0-9])/gi, "\\$&").replaceAll("&", "&amp;").replaceAll("<", "&lt;");
}
function heading(text, level = 3) {
	return { markdown: `${"#".repeat(level)} ${render(text)}` };
}
function paragraph(...parts) {
	return { markdown: parts.map(render).join("") };
}
function link(text, url) {
	const target = url.replace(/[\s()<>|\\]/g, (char) => `%${char.charCodeAt(0).toString(16).padStart(2, "0")}`);
	return { markdown: `[${render(text)}](${target})` };
}
function table(header, rows) {
	const line = (cells) => `| ${cells.map(render).join(" | ")} |`;
	return { markdown: [
		line(header),
		`|${"---|".repeat(header.length)}`,
		...rows.map(line)
	].join("\n") };
}
function codeBlock(text, language = "text") {
	const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
	const fence = "`".repeat(longest + 1);
	return { markdown: `${fence}${language}\n${text.trimEnd()}\n${fence}` };
}
export { codeBlock, heading, link, paragraph, table };
