/** The module that exports each job. A worker has one of them, and runs its `serve`. */
export const JOB_MODULES = {
  calculate: 'everyday',
  conversion: 'everyday',
  handout: 'teaching',
  marking: 'teaching',
  practice: 'teaching',
  numeralOfBits: 'everyday',
  systems: 'everyday',
  tables: 'everyday',
} as const;
