import { tlc } from './index.js'

await tlc()
