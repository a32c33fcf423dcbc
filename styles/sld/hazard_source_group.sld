<?xml version="1.0" encoding="UTF-8"?>
<StyledLayerDescriptor version="1.0.0" xmlns="http://www.opengis.net/sld" xmlns:ogc="http://www.opengis.net/ogc">
  <NamedLayer>
    <Name>hazard_source_group</Name>
    <UserStyle>
      <Title>最も影響の大きい地震 / Source group that contributes most at 6 % in 30 years</Title>
      <FeatureTypeStyle>
        <Rule>
          <RasterSymbolizer>
            <ColorMap type="intervals">
              <ColorMapEntry color="#D55E00" opacity="1" quantity="1.5" label="主要活断層帯 / Major faults"/>
              <ColorMapEntry color="#E69F00" opacity="1" quantity="2.5" label="その他の活断層 / Other faults"/>
              <ColorMapEntry color="#CC79A7" opacity="1" quantity="3.5" label="南海トラフの地震 / Nankai Trough"/>
              <ColorMapEntry color="#0072B2" opacity="1" quantity="4.5" label="その他の海溝型地震 / Other offshore earthquakes"/>
              <ColorMapEntry color="#F0E442" opacity="1" quantity="5.5" label="陸域の浅い地震（震源不特定） / Crustal background"/>
              <ColorMapEntry color="#56B4E9" opacity="1" quantity="6.5" label="太平洋プレートの地震（震源不特定） / Pacific plate background"/>
              <ColorMapEntry color="#009E73" opacity="1" quantity="1.0E30" label="フィリピン海プレートの地震（震源不特定） / Philippine Sea plate background"/>
            </ColorMap>
          </RasterSymbolizer>
        </Rule>
      </FeatureTypeStyle>
    </UserStyle>
  </NamedLayer>
</StyledLayerDescriptor>
