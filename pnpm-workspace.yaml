packages:
  - packages/*
  - examples/*
  - test/hosts/*

allowBuilds:
  "@parcel/watcher": false
  "@swc/core": false
  unrs-resolver: false
