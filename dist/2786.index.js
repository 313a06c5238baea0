export const id = 2786;
export const ids = [2786];
export const modules = {

/***/ 72786:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   parseShapes: () => (/* binding */ parseShapes)
/* harmony export */ });
/* harmony import */ var shpjs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38469);
/* harmony import */ var simplify_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(94514);


/** Outlines are drawn on a grid this wide, and keep no detail finer than the tolerance. */
const GRID = 3000;
const TOLERANCE = 1.5;
/** Reads TLC's zipped shapefile. */
async function parseShapes(zip) {
    const features = [await (0,shpjs__WEBPACK_IMPORTED_MODULE_0__/* ["default"] */ .Ay)(zip)].flat().flatMap((layer) => layer.features);
    const zones = features.map((feature) => ({ id: idOf(feature), rings: ringsOf(feature) })).filter(({ id }) => id > 0);
    const points = zones.flatMap(({ rings }) => rings.flat());
    if (points.length === 0)
        throw new Error('it has no shape with a LocationID');
    const bound = (axis, pick) => points.map((point) => point[axis] ?? 0).reduce((a, b) => pick(a, b));
    const [west, east, south, north] = [bound(0, Math.min), bound(0, Math.max), bound(1, Math.min), bound(1, Math.max)];
    // A file that names its projection comes in degrees, and one of longitude is the shorter. Any other is flat already.
    const narrowing = Math.abs(north) <= 90 ? Math.cos((north * Math.PI) / 180) : 1;
    const scale = GRID / Math.max((east - west) * narrowing, north - south);
    const onGrid = ([x = 0, y = 0]) => ({ x: (x - west) * narrowing * scale, y: (y - south) * scale });
    return zones.map(({ id, rings }) => ({
        id,
        rings: rings
            .map((ring) => simplify_js__WEBPACK_IMPORTED_MODULE_1__(ring.map(onGrid), TOLERANCE, true).map(({ x, y }) => [Math.round(x), Math.round(y)]))
            .filter((ring) => ring.length > 3),
    }));
}
function idOf({ properties }) {
    return Number(Object.entries(properties ?? {}).find(([name]) => /^location_?id?$/i.test(name))?.[1]);
}
function ringsOf({ geometry }) {
    if (geometry?.type === 'Polygon')
        return geometry.coordinates;
    return geometry?.type === 'MultiPolygon' ? geometry.coordinates.flat() : [];
}


/***/ })

};
