packages:
  - packages/*
  - examples/*
  - test/hosts/*

allowBuilds:
  "@parcel/watcher": false
  unrs-resolver: false
