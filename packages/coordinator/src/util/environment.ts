/** Whether a variable such as `CI` is on. */
export function isSet(value: string | undefined): boolean {
  return Boolean(value) && value !== '0' && value !== 'false'
}
