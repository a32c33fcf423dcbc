<?xml version="1.0" encoding="UTF-8"?>
<StyledLayerDescriptor version="1.0.0" xmlns="http://www.opengis.net/sld" xmlns:ogc="http://www.opengis.net/ogc">
  <NamedLayer>
    <Name>shakemap_pgv_sigma</Name>
    <UserStyle>
      <Title>最大速度の標準偏差 / Sigma of PGV (log10)</Title>
      <FeatureTypeStyle>
        <Rule>
          <RasterSymbolizer>
            <ColorMap type="intervals">
              <ColorMapEntry color="#F5F4FA" opacity="1" quantity="0.1" label="0.10未満 / below 0.10"/>
              <ColorMapEntry color="#DDDCEE" opacity="1" quantity="0.15" label="0.10以上 / 0.10 to 0.15"/>
              <ColorMapEntry color="#BDBADB" opacity="1" quantity="0.2" label="0.15以上 / 0.15 to 0.20"/>
              <ColorMapEntry color="#9A93C5" opacity="1" quantity="0.25" label="0.20以上 / 0.20 to 0.25"/>
              <ColorMapEntry color="#7A68AD" opacity="1" quantity="0.3" label="0.25以上 / 0.25 to 0.30"/>
              <ColorMapEntry color="#5A3A94" opacity="1" quantity="0.4" label="0.30以上 / 0.30 to 0.40"/>
              <ColorMapEntry color="#361263" opacity="1" quantity="1.0E30" label="0.40以上 / 0.40 or more"/>
            </ColorMap>
          </RasterSymbolizer>
        </Rule>
      </FeatureTypeStyle>
    </UserStyle>
  </NamedLayer>
</StyledLayerDescriptor>
