import { run } from './index.js'

run('setup-tlc')
