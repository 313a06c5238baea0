// Evaluates a predictor from model.json without Spark. This file has no imports, so the report's page can run it too.

export interface Trip {
  from: number
  to?: number
  hour: number
  /** 1 is Monday. */
  weekday: number
  passengers?: number
  /** Miles. */
  distance?: number
  company?: string | null
}

/** A decision tree. A leaf is the number that it adds to the estimate. */
export type Tree = number | [input: string, threshold: number, atMost: Tree, above: Tree]

/** The sum of a linear term, one looked-up effect for each key (such as the pickup zone), and boosted trees. */
export interface Predictor {
  intercept: number
  slopes: Record<string, number>
  effects: Record<string, Record<string, number>>
  trees: Tree[]
}

/** A route is a pair of zones in either direction. */
export const routeKey = (from: number, to: number): string => `${Math.min(from, to)} ${Math.max(from, to)}`

/** The keys that effects are looked up by. They must match spark_scripts/tlc_spark/models/keys.py. */
function keysOf({ from, to = from, hour, weekday, company }: Trip): Record<string, unknown> {
  return {
    company,
    hour,
    weekday,
    weekend_hour: hour + (weekday > 5 ? 24 : 0),
    same_zone: from === to ? 1 : 0,
    pickup: from,
    dropoff: to,
    route: routeKey(from, to),
    pair: `${from} ${to}`,
  }
}

export function lookUp(table: Record<string, number>, key: unknown): number | undefined {
  return key !== undefined && key !== null && Object.hasOwn(table, `${key}`) ? table[`${key}`] : undefined
}

/** A key value that was not in the training data, such as a new zone, has an effect of 0. */
export function estimate(predictor: Predictor, trip: Trip): number {
  const { hour, weekday, passengers = 1, distance = 0 } = trip
  const numbers: Record<string, number> = { hour, weekday, passengers, distance }
  const keys = keysOf(trip)
  const byKey = Object.entries(predictor.effects).map(([key, table]) => [key, lookUp(table, keys[key]) ?? 0] as const)
  const effects = byKey.reduce((sum, [, effect]) => sum + effect, 0)
  const line = Object.entries(predictor.slopes).reduce(
    (sum, [name, slope]) => sum + slope * (numbers[name] ?? 0),
    predictor.intercept,
  )
  const inputs = { ...Object.fromEntries(byKey), ...numbers, effects, estimate: line + effects }
  return predictor.trees.reduce<number>((sum, tree) => sum + leafOf(tree, inputs), inputs.estimate)
}

function leafOf(tree: Tree, inputs: Record<string, number>): number {
  if (typeof tree === 'number') return tree
  const [input, threshold, atMost, above] = tree
  return leafOf((inputs[input] ?? 0) <= threshold ? atMost : above, inputs)
}
