import { counted } from '../../shared/text/numbers.js'
import type { AnalysisResult } from './analyze.js'

export function describeAnalysis({ computed, failed }: AnalysisResult): string {
  const failures = new Set(failed.map(({ dataset }) => dataset)).size
  if (computed.length + failures === 0) return 'The tables are up to date.'
  return `Analysed ${counted(computed.length, 'month')}${failures ? `; ${failures} had a failure` : ''}.`
}

/** A line for each cause, however many tables and months it spoiled. */
export function failureLines({ failed }: AnalysisResult): string[] {
  return [...new Set(failed.map(({ error }) => error))].map((cause) => {
    const spoiled = failed.filter(({ error }) => error === cause)
    const some = (noun: 'dataset' | 'table') => {
      const names = [...new Set(spoiled.map((failure) => failure[noun]))]
      return names.length > 3 ? counted(names.length, noun) : names.join(', ')
    }
    return `${some('dataset')} (${some('table')}): ${cause}`
  })
}
