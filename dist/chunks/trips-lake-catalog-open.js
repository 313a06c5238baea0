import { parseMySqlUrl } from "./shared-mysql-address.js";
import { ReceiptCatalog } from "./trips-lake-catalog-receipt-catalog.js";
// src/trips/lake/catalog/open.ts
/** Opens the MySQL catalog if there is a URL, and otherwise the receipt files in the lake. */
async function openCatalog(url, lake) {
	if (!url) return new ReceiptCatalog(lake);
	const address = parseMySqlUrl(url, "catalog");
	const { MySqlCatalog } = await import("./trips-lake-catalog-mysql-catalog.js");
	return new MySqlCatalog(address, lake.isScratch);
}
export { openCatalog };
