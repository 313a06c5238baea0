import { openLake } from '../../lake/open.js'
import { lakeFields } from '../../settings/fields.js'
import { command } from '../command.js'

export const deployScriptsCommand = command({
  name: 'deploy-scripts',
  summary: 'upload the Spark scripts to the lake, under the hash of their content',
  fields: lakeFields,
  async run(settings, { aws }) {
    const { deployScripts } = await import('../../spark/package.js')
    const lake = await openLake(settings.lake, aws)
    const deployed = await deployScripts(lake)
    return { data: { ...deployed, url: lake.url(deployed.key) }, text: lake.url(deployed.key) }
  },
})
