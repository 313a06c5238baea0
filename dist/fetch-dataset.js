import { run } from './index.js'

run('fetch-dataset')
