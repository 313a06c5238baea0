// The arithmetic of a model's portable form. It imports nothing, so that the report's page can run it too.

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

/** A leaf is the amount that it adds. */
export type Tree = number | [input: string, threshold: number, atMost: Tree, above: Tree]

/** A line, plus an effect for each way of grouping trips, plus trees. */
export interface Predictor {
  intercept: number
  slopes: Record<string, number>
  effects: Record<string, Record<string, number>>
  trees: Tree[]
}

/** As in spark_scripts/tlc_spark/models/keys.py. */
function keysOf({ from, to = from, hour, weekday, company }: Trip): Record<string, unknown> {
  return {
    company,
    hour,
    weekday,
    weekend_hour: hour + (weekday > 5 ? 24 : 0),
    same_zone: from === to ? 1 : 0,
    pickup: from,
    dropoff: to,
    route: `${Math.min(from, to)} ${Math.max(from, to)}`,
    pair: `${from} ${to}`,
  }
}

export function lookUp(table: Record<string, number>, key: unknown): number | undefined {
  return key !== undefined && key !== null && Object.hasOwn(table, `${key}`) ? table[`${key}`] : undefined
}

/** A group that the model never saw has no effect, so the trip gets what is usual for the rest of it. */
export function estimate(predictor: Predictor, trip: Trip): number {
  const { hour, weekday, passengers = 1, distance = 0 } = trip
  const numbers: Record<string, number> = { hour, weekday, passengers, distance }
  const keys = keysOf(trip)
  const own = Object.entries(predictor.effects).map(([key, table]) => [key, lookUp(table, keys[key]) ?? 0] as const)
  const effects = own.reduce((sum, [, effect]) => sum + effect, 0)
  const line = Object.entries(predictor.slopes).reduce(
    (sum, [name, slope]) => sum + slope * (numbers[name] ?? 0),
    predictor.intercept,
  )
  const inputs = { ...Object.fromEntries(own), ...numbers, effects, estimate: line + effects }
  return predictor.trees.reduce<number>((sum, tree) => sum + leafOf(tree, inputs), inputs.estimate)
}

function leafOf(tree: Tree, inputs: Record<string, number>): number {
  if (typeof tree === 'number') return tree
  const [input, threshold, atMost, above] = tree
  return leafOf((inputs[input] ?? 0) <= threshold ? atMost : above, inputs)
}
