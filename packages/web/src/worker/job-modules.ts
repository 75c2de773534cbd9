/** The module that exports each job. A worker has one of them, and only what that one imports. */
export const JOB_MODULES = {
  calculate: 'calculation',
  conversion: 'conversion',
  handout: 'teaching',
  marking: 'teaching',
  practice: 'teaching',
  numeralOfBits: 'words',
  systems: 'named-systems',
  tables: 'tables',
} as const;
