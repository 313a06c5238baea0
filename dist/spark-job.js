import { run } from './index.js'

run('spark-job')
