<?xml version="1.0" encoding="UTF-8"?>
<StyledLayerDescriptor version="1.0.0" xmlns="http://www.opengis.net/sld" xmlns:ogc="http://www.opengis.net/ogc">
  <NamedLayer>
    <Name>shakemap_intensity_sigma</Name>
    <UserStyle>
      <Title>計測震度の標準偏差 / Sigma of JMA intensity</Title>
      <FeatureTypeStyle>
        <Rule>
          <RasterSymbolizer>
            <ColorMap type="intervals">
              <ColorMapEntry color="#F5F4FA" opacity="1" quantity="0.2" label="0.2未満 / below 0.2"/>
              <ColorMapEntry color="#DDDCEE" opacity="1" quantity="0.3" label="0.2以上 / 0.2 to 0.3"/>
              <ColorMapEntry color="#BDBADB" opacity="1" quantity="0.4" label="0.3以上 / 0.3 to 0.4"/>
              <ColorMapEntry color="#9A93C5" opacity="1" quantity="0.5" label="0.4以上 / 0.4 to 0.5"/>
              <ColorMapEntry color="#7A68AD" opacity="1" quantity="0.6" label="0.5以上 / 0.5 to 0.6"/>
              <ColorMapEntry color="#5A3A94" opacity="1" quantity="0.8" label="0.6以上 / 0.6 to 0.8"/>
              <ColorMapEntry color="#361263" opacity="1" quantity="1.0E30" label="0.8以上 / 0.8 or more"/>
            </ColorMap>
          </RasterSymbolizer>
        </Rule>
      </FeatureTypeStyle>
    </UserStyle>
  </NamedLayer>
</StyledLayerDescriptor>
