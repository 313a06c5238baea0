import { execFile } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Context, Env } from '../../../shared/context.js'
import { Failure } from '../../../shared/errors.js'
import { which } from '../../../shared/files.js'
import { fingerprint } from '../../../shared/hash.js'
import { packageFile } from '../../../shared/package-files.js'
import { cached } from '../../../shared/user-cache.js'

/** The context of this machine, where packages are installed and helper programs run. */
export interface HostContext extends Context {
  env: Env
}

/**
 * Returns a cached folder, which `fill` populates on first use. It is in the runner's tool cache if there is one, and
 * otherwise in the user's cache.
 */
export function toolFolder(name: string, host: HostContext, fill: (folder: string) => Promise<void>): Promise<string> {
  const { env } = host
  return cached(name, { XDG_CACHE_HOME: env.RUNNER_TOOL_CACHE || env.XDG_CACHE_HOME }, host, fill)
}

export function systemPython(env: Env): string {
  const python = which('python3', env) ?? which('python', env)
  if (python) return python
  throw new Failure('There is no python3 on PATH. Install Python 3 with pip, as actions/setup-python does.')
}

/** Runs uv. On first use, a pinned version is verified by checksum and installed separately from the user's Python. */
export async function uv(args: string[], host: HostContext, cwd?: string): Promise<string> {
  const { env } = host
  const pin = packageFile('assets', 'uv.txt')
  const folder = await toolFolder(`uv-${fingerprint(readFileSync(pin, 'utf8'))}`, host, async (target) => {
    const install = ['-m', 'pip', 'install', '--require-hashes', '--only-binary=:all:', '--upgrade', '--target', target]
    const alone = { ...env, PIP_USER: '0', PIP_REQUIRE_VIRTUALENV: '0' }
    await captureOutput(systemPython(env), [...install, '-r', pin], { ...host, env: alone }).catch((error) => {
      host.signal?.throwIfAborted()
      host.log.detail('pip could not get uv:', error.message)
      throw new Failure(
        'pip could not get uv, which installs packages. Check that python3 has pip and reaches an index.',
      )
    })
  })
  const program = ['uv', 'uv.exe'].map((name) => join(folder, 'bin', name)).find(existsSync) ?? 'uv'
  // uv ignores pip's settings, so they are translated for runners that use a package mirror.
  const settings = {
    UV_DEFAULT_INDEX: env.UV_INDEX_URL ? undefined : env.PIP_INDEX_URL,
    UV_EXTRA_INDEX_URL: env.PIP_EXTRA_INDEX_URL,
    SSL_CERT_FILE: env.PIP_CERT,
    ...env,
    UV_PYTHON_DOWNLOADS: 'never',
    NO_COLOR: '1',
  }
  return captureOutput(program, args, { ...host, env: settings }, cwd)
}

/**
 * Runs a program and returns its standard output. If the program fails, its standard error becomes the error message.
 * Maven is the exception, because it writes its errors to standard output.
 */
export function captureOutput(
  program: string,
  args: string[],
  { env, signal }: HostContext,
  cwd?: string,
): Promise<string> {
  return new Promise((resolve, reject) => {
    execFile(program, args, { env, cwd, signal, maxBuffer: 1 << 28 }, (error, stdout, stderr) =>
      error
        ? reject(
            new Error(stderr.trim() && !stdout.includes('[ERROR]') ? stderr.trim() : stdout.trim() || error.message),
          )
        : resolve(stdout),
    )
  })
}
