<filesystem version="1">
  <folder name="Feeds">
    <folder name="Subscriptions"/>
    <folder name="Lists">
      <file name="Unread"><attr name="position" intvalue="100"/></file>
      <file name="Starred"><attr name="position" intvalue="200"/></file>
    </folder>
    <folder name="Actions">
      <folder name="Folder">
        <file name="addFeed">
          <attr name="displayName" stringvalue="Add Feed…"/><attr name="icon" stringvalue="add"/><attr name="position" intvalue="100"/>
          <attr name="command" stringvalue="beanery.feeds.addFeed"/>
        </file>
        <file name="addFolder">
          <attr name="displayName" stringvalue="Add Folder…"/><attr name="icon" stringvalue="new-folder"/><attr name="position" intvalue="200"/>
          <attr name="command" stringvalue="beanery.feeds.addFolder"/>
        </file>
        <file name="markAllRead">
          <attr name="displayName" stringvalue="Mark All as Read"/><attr name="icon" stringvalue="check-all"/><attr name="position" intvalue="300"/>
          <attr name="command" stringvalue="beanery.feeds.markAllRead"/><attr name="multiple" boolvalue="true"/>
        </file>
      </folder>
      <folder name="Feed">
        <file name="markAllRead">
          <attr name="displayName" stringvalue="Mark All as Read"/><attr name="icon" stringvalue="check-all"/><attr name="position" intvalue="100"/>
          <attr name="command" stringvalue="beanery.feeds.markAllRead"/><attr name="multiple" boolvalue="true"/>
        </file>
        <file name="openInBrowser">
          <attr name="displayName" stringvalue="Open in Browser"/><attr name="icon" stringvalue="link-external"/><attr name="position" intvalue="200"/>
          <attr name="command" stringvalue="beanery.feeds.openInBrowser"/><attr name="requires" stringvalue="beanery.feeds.link"/><attr name="multiple" boolvalue="true"/>
        </file>
        <file name="copyLink">
          <attr name="displayName" stringvalue="Copy Link"/><attr name="icon" stringvalue="link"/><attr name="position" intvalue="300"/>
          <attr name="command" stringvalue="beanery.feeds.copyLink"/><attr name="multiple" boolvalue="true"/>
        </file>
      </folder>
      <folder name="List">
        <file name="markAllRead">
          <attr name="displayName" stringvalue="Mark All as Read"/><attr name="icon" stringvalue="check-all"/><attr name="position" intvalue="100"/>
          <attr name="command" stringvalue="beanery.feeds.markAllRead"/><attr name="multiple" boolvalue="true"/>
        </file>
      </folder>
      <folder name="Entry">
        <file name="markRead">
          <attr name="displayName" stringvalue="Mark as Read"/><attr name="icon" stringvalue="check"/><attr name="position" intvalue="100"/>
          <attr name="command" stringvalue="beanery.feeds.markRead"/><attr name="requires" stringvalue="beanery.feeds.unread"/><attr name="multiple" boolvalue="true"/>
        </file>
        <file name="markUnread">
          <attr name="displayName" stringvalue="Mark as Unread"/><attr name="icon" stringvalue="circle-filled"/><attr name="position" intvalue="200"/>
          <attr name="command" stringvalue="beanery.feeds.markUnread"/><attr name="requires" stringvalue="beanery.feeds.read"/><attr name="multiple" boolvalue="true"/>
        </file>
        <file name="star">
          <attr name="displayName" stringvalue="Star"/><attr name="icon" stringvalue="star-empty"/><attr name="position" intvalue="300"/>
          <attr name="command" stringvalue="beanery.feeds.star"/><attr name="requires" stringvalue="beanery.feeds.unstarred"/><attr name="multiple" boolvalue="true"/>
        </file>
        <file name="unstar">
          <attr name="displayName" stringvalue="Remove Star"/><attr name="icon" stringvalue="star-full"/><attr name="position" intvalue="400"/>
          <attr name="command" stringvalue="beanery.feeds.unstar"/><attr name="requires" stringvalue="beanery.feeds.starred"/><attr name="multiple" boolvalue="true"/>
        </file>
        <file name="openInBrowser">
          <attr name="displayName" stringvalue="Open in Browser"/><attr name="icon" stringvalue="link-external"/><attr name="position" intvalue="500"/>
          <attr name="command" stringvalue="beanery.feeds.openInBrowser"/><attr name="requires" stringvalue="beanery.feeds.link"/><attr name="multiple" boolvalue="true"/>
        </file>
        <file name="copyLink">
          <attr name="displayName" stringvalue="Copy Link"/><attr name="icon" stringvalue="link"/><attr name="position" intvalue="600"/>
          <attr name="command" stringvalue="beanery.feeds.copyLink"/><attr name="requires" stringvalue="beanery.feeds.link"/><attr name="multiple" boolvalue="true"/>
        </file>
      </folder>
    </folder>
  </folder>
</filesystem>
