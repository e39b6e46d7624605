/** The first argument of the process that `loadInHost` starts. It is not for users. */
export const LOAD_COMMAND = '--internal-load'
