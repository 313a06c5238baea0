import { isMapping } from '../../../shared/text/fields.js'

/** Lists whose items are merged by this field. Any other list is replaced whole. */
const MERGED_BY: Record<string, string> = {
  Applications: 'Name',
  BootstrapActions: 'Name',
  Configurations: 'Classification',
  Tags: 'Key',
}

/** A RunJobFlow request, or a part of one, with `over` laid on top. */
export function merged<T>(base: T, over: unknown, field = ''): T {
  if (isMapping(base) && isMapping(over)) {
    const changes = Object.entries(over).map(([key, value]) => [key, merged(base[key], value, key)])
    return { ...base, ...Object.fromEntries(changes) }
  }
  const id = MERGED_BY[field]
  if (!id || !Array.isArray(base) || !Array.isArray(over)) return (over ?? base) as T
  const byId = new Map(base.map((item) => [item[id], item]))
  for (const item of over) byId.set(item[id], merged(byId.get(item[id]), item))
  return [...byId.values()] as T
}
