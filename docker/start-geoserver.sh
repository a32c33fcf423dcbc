#!/bin/bash
# Given a password, the image writes its users and roles anew at every start, and those who may store runs would be lost.
if [ -f "$GEOSERVER_DATA_DIR/global.xml" ]; then
  unset GEOSERVER_ADMIN_PASSWORD
fi
exec bash /opt/startup.sh
