<?xml version="1.0" encoding="UTF-8"?>
<StyledLayerDescriptor version="1.0.0" xmlns="http://www.opengis.net/sld" xmlns:ogc="http://www.opengis.net/ogc">
  <NamedLayer>
    <Name>hazard_intensity_3in30</Name>
    <UserStyle>
      <Title>30年超過確率3%の計測震度 / JMA intensity exceeded with 3 % in 30 years</Title>
      <FeatureTypeStyle>
        <Rule>
          <RasterSymbolizer>
            <ColorMap type="intervals">
              <ColorMapEntry color="#FFFFFF" opacity="0" quantity="0.5" label="震度0 / 0"/>
              <ColorMapEntry color="#F2F2FF" opacity="1" quantity="1.5" label="震度1 / 1"/>
              <ColorMapEntry color="#00AAFF" opacity="1" quantity="2.5" label="震度2 / 2"/>
              <ColorMapEntry color="#0041FF" opacity="1" quantity="3.5" label="震度3 / 3"/>
              <ColorMapEntry color="#FAE696" opacity="1" quantity="4.5" label="震度4 / 4"/>
              <ColorMapEntry color="#FFE600" opacity="1" quantity="5.0" label="震度5弱 / 5 Lower"/>
              <ColorMapEntry color="#FF9900" opacity="1" quantity="5.5" label="震度5強 / 5 Upper"/>
              <ColorMapEntry color="#FF2800" opacity="1" quantity="6.0" label="震度6弱 / 6 Lower"/>
              <ColorMapEntry color="#A50021" opacity="1" quantity="6.5" label="震度6強 / 6 Upper"/>
              <ColorMapEntry color="#B40068" opacity="1" quantity="1.0E30" label="震度7 / 7"/>
            </ColorMap>
          </RasterSymbolizer>
        </Rule>
      </FeatureTypeStyle>
    </UserStyle>
  </NamedLayer>
</StyledLayerDescriptor>
