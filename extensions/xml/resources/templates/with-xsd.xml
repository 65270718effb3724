<?xml version="1.0" encoding="UTF-8"?>
<${root} xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:noNamespaceSchemaLocation="${name}.xsd">
  <item id="first"/>
</${root}>
