CASE
  WHEN license = 'HV0003' THEN 'Uber'
  WHEN license = 'HV0005' THEN 'Lyft'
  WHEN license = 'HV0004' THEN 'Via'
  WHEN license = 'HV0002' THEN 'Juno'
  WHEN license <> '' THEN license
  ELSE 'Unknown'
END
