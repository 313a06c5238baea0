import { command } from '../command.js'

export const profileCommand = command({
  name: 'profile',
  summary: "Show where a Spark application's time went, and what made it slow or wasteful.",
  argument: [
    'event-log',
    "The application's event log: a file, a rolling log's folder or an `s3://` URL. It may be compressed.",
  ],
  fields: {},
  async run(_, context, location) {
    const [{ profileAt }, { profileText }] = await Promise.all([
      import('../../emr/profile/read.js'),
      import('../../emr/profile/profile.js'),
    ])
    const profile = await profileAt(location, context)
    return { data: profile, text: profileText(profile) }
  },
})
