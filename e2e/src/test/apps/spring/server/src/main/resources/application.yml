shop:
  version: "@project.version@"
