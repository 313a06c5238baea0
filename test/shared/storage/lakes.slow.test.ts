import { describe } from 'vitest'
import { tempFolder } from '../../support/context.js'
import { bareRepository, lakeIn } from '../../support/github-git.js'
import { lakeContract } from './contract.js'

describe('a lake in a folder', () => lakeContract(() => lakeIn(tempFolder()), lakeIn))

describe('a lake on a git branch', () => lakeContract(() => lakeIn(bareRepository().url), lakeIn))
