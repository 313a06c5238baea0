// Flags that a command takes and has no use for, so that one set of flags serves every stage.

import { text } from '../shared/text/fields.js'
import { analysisFields, catalogFields, described, storedFields } from '../trips/settings.js'

/** For the commands that work on the lake alone. */
export const unusedFields = {
  source: described(text().optional(), 'not needed here', 'url|folder'),
  catalog: described(catalogFields.catalog, 'not needed here', 'mysql://...'),
}

const ALWAYS_ALL = 'not needed here: the whole lake is covered'

export const wholeLakeFields = {
  service: described(storedFields.service, ALWAYS_ALL, 'a,b'),
  year: described(analysisFields.year, ALWAYS_ALL, 'YYYY,...'),
  month: described(storedFields.month, ALWAYS_ALL, 'YYYY-MM,...'),
}
