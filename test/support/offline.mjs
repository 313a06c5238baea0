// Runs before every test file. No test may reach a real AWS, GitHub or TLC address, so every default points at a
// closed port on loopback, and the settings of whoever runs the tests are dropped.
const CLOSED = 'http://127.0.0.1:9'

for (const name of Object.keys(process.env)) {
  const own = /^(AWS_|GITHUB_|ACTIONS_|INPUT_|TLC_|SPARK_|PYSPARK_|INIT_CWD$)/.test(name)
  if (own && !name.startsWith('TLC_TEST_')) delete process.env[name]
}

Object.assign(process.env, {
  AWS_ACCESS_KEY_ID: 'testing',
  AWS_SECRET_ACCESS_KEY: 'testing-secret',
  AWS_REGION: 'us-east-1',
  AWS_ENDPOINT_URL: CLOSED,
  AWS_EC2_METADATA_DISABLED: 'true',
  AWS_CONFIG_FILE: '/dev/null',
  AWS_SHARED_CREDENTIALS_FILE: '/dev/null',
  GITHUB_API_URL: CLOSED,
  TLC_SOURCE: CLOSED,
  SPARK_LOCAL_IP: '127.0.0.1',
  AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED: 'true',
  DO_NOT_TRACK: '1',
})
