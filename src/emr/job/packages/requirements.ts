import { readFile } from 'node:fs/promises'
import { basename, dirname, resolve } from 'node:path'
import { quoted, UsageError } from '../../../shared/errors.js'
import { fingerprint, sha256 } from '../../../shared/hash.js'
import { decodeText } from '../../../shared/text/decode.js'
import { installInto, type PackageSet } from './install.js'
import { hashOfWheels } from './source-hash.js'

const INCLUDE = /^(?:-[rc]|--requirement|--constraint)[\s=]*(\S+)/
const LOCAL = /^(?:[\w.[\],-]+\s*@\s*)?(?:file:(?:\/\/)?)?(\.{1,2}(?=$|[/[\s])[^\s;[]*|\/[^\s;[]+|[^\s:]+\.whl)/
const WHEEL_FOLDER = /(?:^|\s)(?:-[fi]|--find-links|--(?:extra-)?index-url)[\s=]*["']?(?:file:(?:\/\/)?)?([^\s"']+)/

/** Lock files that pip cannot read, each with what to do instead. */
const LOCK_FILES: Record<string, string> = {
  'uv.lock': 'Give the folder that holds it as project, and leave requirements out.',
  'poetry.lock': 'Run poetry export -o requirements.txt, and give that file.',
  'pdm.lock': 'Run pdm export -o requirements.txt, and give that file.',
  'Pipfile.lock': 'Run pipenv requirements > requirements.txt, and give that file.',
  Pipfile: 'Run pipenv requirements > requirements.txt, and give that file.',
}

/**
 * Reads a pip requirements file. Its hash covers every file and wheel that it refers to. `given` and the paths of wheels
 * start from `folder`.
 */
export async function readRequirements(given: string, folder: string): Promise<PackageSet> {
  const path = resolve(folder, given)
  if (Object.hasOwn(LOCK_FILES, basename(path))) {
    throw new UsageError(`requirements ${quoted(given)} is not in pip's format. ${LOCK_FILES[basename(path)]}`)
  }
  const seen = new Set<string>()
  const list = { given, cwd: folder, hasLocalWheels: false }
  const read = (file: string): Promise<Buffer> =>
    readFile(file).catch(() => {
      const what = file === path ? `requirements ${quoted(given)}` : `${quoted(file)}, which ${given} names,`
      throw new UsageError(`${what} is not a file. Correct the path, or check the repository out first.`)
    })

  async function contents(file: string): Promise<string[]> {
    if (seen.has(file)) return []
    seen.add(file)
    const text = decodeText(await read(file), given)
    const parts = [text]
    for (const line of text.split('\n').map((line) => line.replace(/(^|\s)#.*/, '').trim())) {
      const [included, local, wheels] = [INCLUDE, LOCAL, WHEEL_FOLDER].map((pattern) => pattern.exec(line)?.[1])
      if (included) parts.push(...(included.includes('://') ? [] : await contents(resolve(dirname(file), included))))
      else if (wheels) {
        // A relative folder may start from the requirements file or from the working folder.
        const starts = wheels.includes('://') ? [] : [dirname(file), folder]
        list.hasLocalWheels ||= starts.length > 0
        for (const start of starts) parts.push(await hashOfWheels(resolve(start, wheels)))
      } else if (local?.endsWith('.whl')) parts.push(sha256(await read(resolve(folder, local))))
      else if (local || /^(-e|--editable)\b/.test(line)) {
        throw new UsageError(
          `${given} names source code, in ${quoted(line)}. Give that folder as project or in py-files, or name a wheel of it.`,
        )
      }
    }
    return parts
  }
  return {
    label: given,
    folderName: 'tlc-packages',
    hash: fingerprint(await contents(path)),
    install: (target, python, host) => installInto(target, ['-r', path], list, python, host),
  }
}
