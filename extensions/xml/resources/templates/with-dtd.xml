<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE ${root} SYSTEM "${name}.dtd">
<${root}>
  <item id="first"/>
</${root}>
