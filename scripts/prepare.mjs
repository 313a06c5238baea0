// Installs and builds once, before several commands start at the same time.
import { build, install } from './project.mjs'

install()
build()
