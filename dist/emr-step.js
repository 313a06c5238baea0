import { run } from './index.js'

run('emr-step')
