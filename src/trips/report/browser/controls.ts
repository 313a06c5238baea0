// The dropdowns and text fields with which the reader chooses what a section shows.
import { monthName, SERVICE_ORDER, serviceName } from '../labels.js'
import { onChoicesChange, saveChoices, savedChoices } from './address.js'
import { drawCharts } from './chart.js'
import { el } from './dom.js'

export type Option = [value: string, name: string]
export type Options = Option[]

/** `Before` names the earlier controls whose values the options depend on. */
export interface Dropdown<Before extends string = never> {
  label: string
  options(chosen: Record<Before, string>): Options
  /** The default value. If it is not set or not among the options, the first option is the default. */
  initial?: string
}

interface NumberField {
  label: string
  placeholder: string
}

export type Control<Before extends string = never> = Dropdown<Before> | NumberField

export function serviceDropdown(services: Iterable<string>): Dropdown {
  const available = new Set(services)
  const ordered = new Set([...SERVICE_ORDER.filter((service) => available.has(service)), ...available])
  return { label: 'Service', options: () => [...ordered].map((service) => [service, serviceName(service)]) }
}

/** Returns the months as options, newest first. */
export const monthOptions = (months: Iterable<string>): Options =>
  [...months]
    .sort()
    .reverse()
    .map((month) => [month, monthName(month)])

/** Returns the years as options, newest first. */
export const yearOptions = (years: Iterable<string>): Options =>
  [...years]
    .sort()
    .reverse()
    .map((year) => [year, year])

/**
 * Builds the controls, and below them the content that `render` returns for their values. The values are kept in the
 * page's address under `scope`. The controls are not rebuilt on a change, so they keep the keyboard focus.
 */
export function withControls<Name extends string>(
  scope: string,
  controls: Record<Name, Control<NoInfer<Name>>>,
  render: (chosen: Record<Name, string>) => Node[],
): [controls: HTMLElement, notice: HTMLElement, content: HTMLElement] {
  const fields = Object.entries<Control<Name>>(controls).map(([name, control]) => ({
    name: name as Name,
    control,
    input: inputFor(control),
  }))
  const notice = el('p', { class: 'changed', role: 'status' })
  const content = el('div')

  /** Sets the controls to the `wanted` values where they offer them, and shows the content. Returns the values. */
  const show = (wanted: Partial<Record<string, string>>): Record<Name, string> => {
    const chosen = {} as Record<Name, string>
    const changes: string[] = []
    for (const { name, control, input } of fields) {
      if (input instanceof HTMLSelectElement && 'options' in control) {
        changes.push(...select(input, control, control.options(chosen), wanted[name]))
      } else input.value = wanted[name] ?? ''
      chosen[name] = input.value
    }
    notice.textContent = changes.join(' ')
    content.dataset.choices = fields.map(({ name }) => chosen[name]).join(' ')
    content.replaceChildren(...render(chosen))
    if (content.isConnected) drawCharts()
    return chosen
  }

  for (const { input } of fields) {
    const isDropdown = input instanceof HTMLSelectElement
    input.addEventListener(isDropdown ? 'change' : 'input', () => {
      const chosen = show(Object.fromEntries(fields.map((field) => [field.name, field.input.value])))
      // Defaults are saved too, because the default month changes when the report is written again.
      saveChoices(scope, chosen, { push: isDropdown })
    })
  }
  onChoicesChange(scope, () => show(savedChoices(scope)))
  show(savedChoices(scope))
  const labels = fields.map(({ control, input }) => el('label', {}, control.label, input))
  return [el('div', { class: 'controls' }, ...labels), notice, content]
}

function inputFor<Name extends string>(control: Control<Name>): HTMLSelectElement | HTMLInputElement {
  if ('options' in control) return el('select', { 'aria-label': control.label })
  // An input of type "number" drops a decimal comma without a word, and so reads 18,5 as 185.
  return el('input', { type: 'text', inputmode: 'decimal', autocomplete: 'off', placeholder: control.placeholder })
}

/** Fills a dropdown and selects `wanted`. If that is not an option, selects the default and returns a sentence to say so. */
function select(
  list: HTMLSelectElement,
  { label, initial }: Pick<Dropdown, 'label' | 'initial'>,
  options: Options,
  wanted: string | undefined,
): string[] {
  const wantedName = [...list.options].find(({ value }) => value === wanted)?.text ?? wanted
  const offered = [...list.options].map(({ value, text }) => [value, text])
  if (`${offered}` !== `${options}`) list.replaceChildren(...options.map(([value, name]) => new Option(name, value)))
  const find = (value: string | undefined) => options.find((option) => option[0] === value)
  const [value = '', name] = find(wanted) ?? find(initial) ?? options[0] ?? []
  list.value = value
  if (wanted === undefined || wanted === value) return []
  return [`“${label}” changed from “${wantedName}” to “${name}”, to match the available data.`]
}
