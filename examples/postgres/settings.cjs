const WORKERS = 3
const ACCOUNTS = 2

const config = {
  resources: { databases: './database.ts' },
  locks: { scratch: WORKERS, account: ACCOUNTS },
  rules: [
    { sequence: ['accounts.test.cjs', 'payments/**'] },
    // A file that waits for an account leaves its worker to the schema's tests.
    { tests: { files: 'payments/**' }, lock: 'account' },
    { tests: { files: 'schema/**' }, lock: 'scratch' },
  ],
}

module.exports = { WORKERS, ACCOUNTS, config }
