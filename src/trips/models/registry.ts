// Where models are stored in the lake, and which one is used. Each training run writes to a folder with a unique name.
// The index is written last and lists the complete folders and the default model, so a reader never sees a partial
// model.
import { Failure, refuseNewer, UsageError } from '../../shared/errors.js'
import { readJson, writeJson } from '../../shared/storage/json.js'
import type { Lake } from '../../shared/storage/lake.js'
import { FOLDERS } from '../../shared/storage/paths.js'
import type { Month } from '../lake/datasets/month.js'
import type { Service } from '../lake/datasets/services.js'
import { type FareRange, RANGE_VERSION } from './fare-range.js'
import type { Metrics } from './metrics.js'
import type { Model, ModelKind } from './model.js'

/** The format version of the index and of the JSON files that Spark writes into a model's folder. */
const VERSION = 1
const RANGE_FILE = 'range.json'

export const MODEL_SERVICES: Record<ModelKind, Service[]> = { fare: ['yellow', 'green'], wait: ['fhvhv'] }

export interface RegistryEntry {
  month: Month
  /** The model's folder relative to the index: `<month>/<run>`. */
  folder: string
  /** The fingerprint of the trip files and the Spark scripts that the model was trained with. */
  inputs: string
  /** A sentence that says why the model did or did not become the default. */
  verdict: string
}

interface Index {
  version: number
  default?: RegistryEntry
  /** The latest run of each month, oldest month first. */
  months: RegistryEntry[]
}

/** The models of one kind for one service. */
export class ModelRegistry<K extends ModelKind = ModelKind> {
  private constructor(
    private readonly lake: Lake,
    readonly kind: K,
    readonly service: Service,
    private index: Index,
  ) {}

  static async open<K extends ModelKind>(lake: Lake, kind: K, service: Service): Promise<ModelRegistry<K>> {
    const registry = new ModelRegistry(lake, kind, service, { version: VERSION, months: [] })
    const format = { version: VERSION, ifDeleted: 'train the models again' }
    registry.index = (await readJson<Index>(lake, registry.key('index.json'), format)) ?? registry.index
    return registry
  }

  /** Opens the registries of those `services` that have a model. */
  static async openWithModels<K extends ModelKind>(
    lake: Lake,
    kind: K,
    services = MODEL_SERVICES[kind],
  ): Promise<ModelRegistry<K>[]> {
    const registries = await Promise.all(services.map((service) => ModelRegistry.open(lake, kind, service)))
    return registries.filter((registry) => registry.default)
  }

  get default(): RegistryEntry | undefined {
    return this.index.default
  }

  get months(): RegistryEntry[] {
    return this.index.months
  }

  key(...parts: string[]): string {
    return [FOLDERS.models, this.kind, this.service, ...parts].join('/')
  }

  async model(folder: string): Promise<Extract<Model, { kind: K }>> {
    const model = await this.file<Extract<Model, { kind: K }>>(folder, 'model.json')
    const range = await this.range(folder)
    return range ? { ...model, range } : model
  }

  /** Returns undefined for a wait model, and for a fare model that was trained before quotes had a range. */
  async range(folder: string): Promise<FareRange | undefined> {
    return (await this.lake.stat(this.key(folder, RANGE_FILE))) && this.file(folder, RANGE_FILE, RANGE_VERSION)
  }

  saveRange(folder: string, range: FareRange): Promise<void> {
    return writeJson(this.lake, this.key(folder, RANGE_FILE), range)
  }

  metrics(folder: string): Promise<Metrics> {
    return this.file(folder, 'metrics.json')
  }

  async file<T extends { version: number }>(folder: string, name: string, version = VERSION): Promise<T> {
    const key = this.key(folder, name)
    const again = `tlc train ${this.kind} --service ${this.service} --month ${folder.split('/')[0]} --force`
    const found = await readJson<T>(this.lake, key, { ifDeleted: `run ${again} to replace it` })
    if (typeof found?.version !== 'number')
      throw new Failure(`${this.lake.url(key)} is missing or damaged. Run: ${again}`)
    refuseNewer(this.lake.url(key), found.version, version)
    return found
  }

  /** Adds a finished training run to the index, which makes it visible to readers. */
  async add(entry: RegistryEntry, asDefault: boolean): Promise<void> {
    const months = [...this.months.filter(({ month }) => month !== entry.month), entry]
    months.sort((a, b) => a.month.localeCompare(b.month))
    const index = { version: VERSION, default: asDefault ? entry : this.default, months }
    await writeJson(this.lake, this.key('index.json'), index)
    this.index = index
  }

  /**
   * Removes the folders of runs that were replaced, failed or were killed. The caller must hold the training lease, or
   * this could delete a run in progress.
   */
  async removeUnusedRuns(): Promise<void> {
    const kept = new Set([this.default, ...this.months].map((entry) => entry?.folder))
    const files = await this.lake.list(this.key())
    const runs = files.flatMap(({ key }) => /^\/(\d{4}-\d\d\/\d+-\w+)\//.exec(key.slice(this.key().length))?.[1] ?? [])
    for (const run of new Set(runs)) if (!kept.has(run)) await this.lake.removeFolder(this.key(run))
  }
}

/**
 * Returns those of the `named` services that can have this kind of model. The others are ignored, because TLC_SERVICE
 * is shared with other commands.
 */
export function servicesFor(kind: ModelKind, named: Service[] | undefined): Service[] | undefined {
  if (kind === 'wait') return MODEL_SERVICES.wait
  const supported = named?.filter((service) => MODEL_SERVICES.fare.includes(service))
  if (supported?.length !== 0) return supported
  throw new UsageError(`The service ${named} has no fare model. Give --service ${MODEL_SERVICES.fare.join(' or ')}.`)
}

/**
 * Loads the model of `month`, or else the default model. `service` is only needed if more than one service has a model.
 */
export async function chooseModel<K extends ModelKind>(
  lake: Lake,
  kind: K,
  { service, month }: { service?: Service[]; month?: Month },
): Promise<Extract<Model, { kind: K }>> {
  const services = servicesFor(kind, service)
  const [registry, another] = await ModelRegistry.openWithModels(lake, kind, services)
  const command = `tlc train ${kind}${kind === 'fare' && services ? ` --service ${services}` : ''}`
  if (!registry)
    throw new Failure(`${lake.url()} has no ${services?.join(' or ') ?? 'taxi'} ${kind} model. Run: ${command}`)
  if (another) {
    throw new UsageError(`Both ${registry.service} and ${another.service} have a ${kind} model. Give one as --service.`)
  }
  const entry = month ? registry.months.find((one) => one.month === month) : registry.default
  if (entry) return registry.model(entry.folder)
  const months = registry.months.map((one) => one.month).join(', ')
  throw new Failure(
    `${registry.service} has no ${kind} model of ${month}, only of ${months}. Run: ${command} --month ${month}`,
  )
}
