import type { JobRun } from '@aws-sdk/client-emr-serverless'

/** Dollars an hour in us-east-1, for a vCPU, a GB of memory and a GB of disk. */
const PRICES = {
  X86_64: [0.052624, 0.0057785, 0.000111],
  ARM64: [0.042094, 0.004628, 0.000111],
} as const

/** What the service has billed for these runs. Undefined if it says for none. */
export function describeBill(runs: JobRun[], architecture: keyof typeof PRICES, region: string): string | undefined {
  const billed = runs.flatMap(({ billedResourceUtilization }) => billedResourceUtilization ?? [])
  if (billed.length === 0) return undefined
  const [cpu = 0, memory = 0, disk = 0] = (['vCPUHour', 'memoryGBHour', 'storageGBHour'] as const).map((key) =>
    billed.reduce((sum, hours) => sum + (hours[key] ?? 0), 0),
  )
  const [perCpu, perMemory, perDisk] = PRICES[architecture]
  const dollars = cpu * perCpu + memory * perMemory + disk * perDisk
  const which = billed.length < runs.length ? ` for ${billed.length} of ${runs.length} runs` : ''
  return (
    `Billed${which}: ${cpu.toFixed(3)} vCPU-hours, ${memory.toFixed(3)} GB-hours of memory and ${disk.toFixed(3)} of disk; ` +
    `about $${dollars.toFixed(dollars < 1 ? 3 : 2)}${region === 'us-east-1' ? '' : " at us-east-1's prices"}.`
  )
}
