export const SUPPORTED = 'The supported versions are Jest 29.7 and 30.'

export function isSupported(version: string): boolean {
  return /^(?:29\.7|30\.\d+)\./.test(version)
}
