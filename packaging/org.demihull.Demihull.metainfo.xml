<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.demihull.Demihull</id>
  <name>Demihull</name>
  <summary>Design catamarans and trimarans</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-only</project_license>
  <description>
    <p>
      Describe one boat, drag its hull spacing or its slenderness, and watch its righting curve, its
      stability criteria, its capsize ratios and its motions in waves follow.
    </p>
    <p>
      Start from coefficients or from a hull file. Compare, sweep and solve; then export a PDF design
      sheet, or teach with it full screen. The results are for preliminary design, not for approval.
    </p>
  </description>
  <launchable type="desktop-id">org.demihull.Demihull.desktop</launchable>
  <provides>
    <binary>demihull</binary>
  </provides>
  <content_rating type="oars-1.1"/>
  <releases>
    <release version="0.1.0" date="2026-12-21"/>
  </releases>
</component>
