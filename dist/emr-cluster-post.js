import { run } from './index.js'

run('emr-cluster-post')
