import { run } from './index.js'

run('check-data')
