import { run } from './index.js'

run('plan-datasets')
