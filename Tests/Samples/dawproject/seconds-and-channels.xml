<?xml version="1.0" encoding="UTF-8"?>
<!-- Written for the tests, in the manner of Cubase: in seconds, with folders and channels that stand alone. -->
<Project version="1.0">
  <Application name="Test" version="1"/>
  <Transport>
    <Tempo unit="bpm" value="60" id="tempo"/>
    <TimeSignature numerator="4" denominator="4" id="meter"/>
  </Transport>
  <Structure>
    <Track contentType="tracks" id="folder" name="Voices" color="#929395ff">
      <Track contentType="audio" id="lead" name="Lead">
        <Channel role="regular" id="leadChannel" destination="out">
          <Pan value="-50" unit="linear" min="-100" max="100"/>
          <Volume value="-6" unit="decibel"/>
        </Channel>
      </Track>
      <Track contentType="notes" id="choir" name="Choir">
        <Channel role="regular" id="choirChannel" destination="stem">
          <Sends><Send destination="stem" type="post"><Volume unit="linear" value="1"/></Send></Sends>
        </Channel>
      </Track>
    </Track>
    <Channel role="submix" id="stem" name="Stem" destination="out"/>
    <Channel role="master" id="out" name="Stereo Out"><Volume value="0.1" unit="linear"/></Channel>
    <Channel role="master" id="phones" name="Phones"/>
  </Structure>
  <Arrangement>
    <Lanes timeUnit="seconds">
      <markers><Marker time="5" name="Verse"/></markers>
      <Points unit="bpm">
        <Target parameter="tempo"/>
        <RealPoint time="0" value="60"/>
        <RealPoint time="4" value="120"/>
      </Points>
      <Lanes track="lead">
        <Clips>
          <Clip time="3" duration="2" contentTimeUnit="seconds" playStart="1.5" fadeTimeUnit="seconds" fadeInTime="-0.25">
            <Audio sampleRate="96000" channels="1" duration="60"><File path="audio/take.wav" external="false"/></Audio>
          </Clip>
        </Clips>
      </Lanes>
      <Lanes track="choir">
        <Clips>
          <Clip time="3" duration="3" playStart="0">
            <Notes><Note time="0.5" duration="1" channel="0" key="55" vel="0.5"/></Notes>
          </Clip>
        </Clips>
      </Lanes>
    </Lanes>
    <TimeSignatureAutomation timeUnit="seconds">
      <Target parameter="meter"/>
      <TimeSignaturePoint time="6.000001" numerator="3" denominator="4"/>
    </TimeSignatureAutomation>
  </Arrangement>
</Project>
