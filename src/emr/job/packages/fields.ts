// The settings that ship a project and Maven packages with a step. This file loads no SDK.
import type { z } from 'zod'
import { setting } from '../../../shared/settings.js'
import { list, text } from '../../../shared/text/fields.js'

export const project: z.ZodType<string | undefined> = setting(
  text('the path of a folder with a pyproject.toml').optional(),
  {
    description:
      'A folder with a `pyproject.toml`. Its package and its dependencies are installed for the driver and the executors, at the versions in `uv.lock` if there is one.',
    placeholder: 'folder',
  },
)

export const entryPoint: z.ZodType<string | undefined> = setting(
  text(
    "package.module:function, or one of the project's script names",
    /^[\p{L}\p{N}_][\p{L}\p{N}_.: -]*$/u,
  ).optional(),
  {
    description:
      'The function of `--project` to run instead of a script: `package.module:function`, or a name from `[project.scripts]` in its `pyproject.toml`.',
    placeholder: 'name',
  },
)

export const packages: z.ZodType<string[] | undefined> = setting(
  list(
    'Maven coordinates with exact versions, as in io.delta:delta-spark_2.12:3.3.2',
    /^\w[\w.-]*:\w[\w.-]*:(?!LATEST$|RELEASE$)\w[\w.+-]*(?<!\+)$/,
  ).optional(),
  {
    description:
      'Maven coordinates (`group:artifact:version`), with commas or line breaks between them. Maven resolves them on this machine and their jars are staged, so the job needs no internet access.',
    placeholder: 'a,b',
    repeatable: true,
  },
)

/** The Python packages that were installed for a step. */
export interface InstalledPackages {
  /** The version of Python that they were installed for. */
  python: string
  /**
   * The folders to import from, in the order of PYTHONPATH. `name` is the folder that a job on EMR sees, and `location`
   * is the URL of its archive, or its path on this machine.
   */
  folders: { name: string; location: string }[]
}
