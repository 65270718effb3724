<filesystem version="1">
  <folder name="Data">
    <folder name="Providers">
      <file name="jdbc.instance">
        <attr name="displayName" stringvalue="Another JDBC Driver"/>
        <attr name="factory" stringvalue="jdbc"/>
        <attr name="urlExample" stringvalue="jdbc:"/>
        <attr name="asksUser" boolvalue="true"/>
        <attr name="position" intvalue="100"/>
      </file>
    </folder>
    <folder name="Drivers">
      <file name="SQLite">
        <attr name="driver" stringvalue="org.xerial:sqlite-jdbc:3.50.3.0"/>
        <attr name="urlExample" stringvalue="jdbc:sqlite:shop.db"/>
        <attr name="position" intvalue="100"/>
      </file>
      <file name="H2">
        <attr name="driver" stringvalue="com.h2database:h2:2.3.232"/>
        <attr name="urlExample" stringvalue="jdbc:h2:./shop"/>
        <attr name="asksUser" boolvalue="true"/>
        <attr name="position" intvalue="200"/>
      </file>
      <file name="PostgreSQL">
        <attr name="driver" stringvalue="org.postgresql:postgresql:42.7.7"/>
        <attr name="urlExample" stringvalue="jdbc:postgresql://localhost:5432/postgres"/>
        <attr name="asksUser" boolvalue="true"/>
        <attr name="position" intvalue="300"/>
      </file>
      <file name="MySQL">
        <attr name="driver" stringvalue="com.mysql:mysql-connector-j:9.3.0"/>
        <attr name="urlExample" stringvalue="jdbc:mysql://localhost:3306/"/>
        <attr name="asksUser" boolvalue="true"/>
        <attr name="position" intvalue="400"/>
      </file>
      <file name="MariaDB">
        <attr name="driver" stringvalue="org.mariadb.jdbc:mariadb-java-client:3.5.3"/>
        <attr name="urlExample" stringvalue="jdbc:mariadb://localhost:3306/"/>
        <attr name="asksUser" boolvalue="true"/>
        <attr name="position" intvalue="500"/>
      </file>
      <file name="Derby">
        <attr name="driver" stringvalue="org.apache.derby:derby:10.15.2.0"/>
        <attr name="urlExample" stringvalue="jdbc:derby:shop;create=true"/>
        <attr name="position" intvalue="600"/>
      </file>
    </folder>
    <folder name="Actions">
      <folder name="Connection">
        <file name="newQuery.instance">
          <attr name="displayName" stringvalue="New Query"/>
          <attr name="icon" stringvalue="new-file"/>
          <attr name="requires" stringvalue="beanery.data.sql"/>
          <attr name="factory" stringvalue="newQuery"/>
          <attr name="command" stringvalue="beanery.data.newQuery"/>
        </file>
      </folder>
      <folder name="Table">
        <file name="addRow.instance">
          <attr name="displayName" stringvalue="Add Row"/>
          <attr name="icon" stringvalue="add"/>
          <attr name="requires" stringvalue="beanery.data.create"/>
          <attr name="factory" stringvalue="addRow"/>
          <attr name="command" stringvalue="beanery.data.addRow"/>
          <attr name="position" intvalue="100"/>
        </file>
        <file name="exportCsv.instance">
          <attr name="displayName" stringvalue="Export CSV…"/>
          <attr name="icon" stringvalue="export"/>
          <attr name="requires" stringvalue="beanery.data.read"/>
          <attr name="factory" stringvalue="exportCsv"/>
          <attr name="command" stringvalue="beanery.data.exportCsv"/>
          <attr name="position" intvalue="200"/>
        </file>
        <file name="exportJson.instance">
          <attr name="displayName" stringvalue="Export JSON…"/>
          <attr name="icon" stringvalue="json"/>
          <attr name="requires" stringvalue="beanery.data.read"/>
          <attr name="factory" stringvalue="exportJson"/>
          <attr name="command" stringvalue="beanery.data.exportJson"/>
          <attr name="position" intvalue="300"/>
        </file>
      </folder>
      <folder name="Row"/>
    </folder>
  </folder>
  <folder name="Views">
    <file name="beanery.data.rows"/>
  </folder>
</filesystem>
