import { run } from './index.js'

run('report')
