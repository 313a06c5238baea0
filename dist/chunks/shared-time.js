// src/shared/time.ts
const DAY_MS = 864e5;
export { DAY_MS };
