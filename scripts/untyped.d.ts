// What the scripts use of the packages that carry no types.
declare module '@vercel/ncc' {
  type Built = { code: string; assets: Record<string, { source: string | Buffer }> }
  export default function ncc(entry: string, options: Record<string, unknown>): Promise<Built>
}
